/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bootstrap Options</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a triangle is bootstrapped (Björkwall, Hössjer and Ohlsson 2009).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getRepetitions <em>Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getScheme <em>Scheme</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getPower <em>Power</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getStandardization <em>Standardization</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getInnerRepetitions <em>Inner Repetitions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getResiduals <em>Residuals</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#isReestimateDispersion <em>Reestimate Dispersion</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapOptions#getProcess <em>Process</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions()
 * @generated
 */
public class BootstrapOptions extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int REPETITIONS_EDEFAULT = 10000;

	/**
	 * The cached value of the '{@link #getRepetitions() <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int repetitions = REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 1L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected static final SchemeChoice SCHEME_EDEFAULT = SchemeChoice.AUTOMATIC;

	/**
	 * The cached value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected SchemeChoice scheme = SCHEME_EDEFAULT;

	/**
	 * The default value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected static final int POWER_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected int power = POWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardization() <em>Standardization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardization()
	 * @generated
	 * @ordered
	 */
	protected static final StandardizationChoice STANDARDIZATION_EDEFAULT = StandardizationChoice.NONE;

	/**
	 * The cached value of the '{@link #getStandardization() <em>Standardization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardization()
	 * @generated
	 * @ordered
	 */
	protected StandardizationChoice standardization = STANDARDIZATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getInnerRepetitions() <em>Inner Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInnerRepetitions()
	 * @generated
	 * @ordered
	 */
	protected static final int INNER_REPETITIONS_EDEFAULT = 100;

	/**
	 * The cached value of the '{@link #getInnerRepetitions() <em>Inner Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInnerRepetitions()
	 * @generated
	 * @ordered
	 */
	protected int innerRepetitions = INNER_REPETITIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getResiduals() <em>Residuals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResiduals()
	 * @generated
	 * @ordered
	 */
	protected static final ResidualChoice RESIDUALS_EDEFAULT = ResidualChoice.DEGREES_OF_FREEDOM;

	/**
	 * The cached value of the '{@link #getResiduals() <em>Residuals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResiduals()
	 * @generated
	 * @ordered
	 */
	protected ResidualChoice residuals = RESIDUALS_EDEFAULT;

	/**
	 * The default value of the '{@link #isReestimateDispersion() <em>Reestimate Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReestimateDispersion()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REESTIMATE_DISPERSION_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isReestimateDispersion() <em>Reestimate Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReestimateDispersion()
	 * @generated
	 * @ordered
	 */
	protected boolean reestimateDispersion = REESTIMATE_DISPERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getProcess() <em>Process</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcess()
	 * @generated
	 * @ordered
	 */
	protected static final ProcessChoice PROCESS_EDEFAULT = ProcessChoice.GAMMA;

	/**
	 * The cached value of the '{@link #getProcess() <em>Process</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcess()
	 * @generated
	 * @ordered
	 */
	protected ProcessChoice process = PROCESS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BootstrapOptions()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.BOOTSTRAP_OPTIONS;
	}

	/**
	 * Returns the value of the '<em><b>Repetitions</b></em>' attribute.
	 * The default value is <code>"10000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repetitions</em>' attribute.
	 * @see #setRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Repetitions()
	 * @generated
	 */
	public int getRepetitions()
	{
		return repetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getRepetitions <em>Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRepetitions the new value of the '<em>Repetitions</em>' attribute.
	 * @see #getRepetitions()
	 * @generated
	 */
	public void setRepetitions(int newRepetitions)
	{
		int oldRepetitions = repetitions;
		repetitions = newRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__REPETITIONS, oldRepetitions, repetitions));
	}

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Seed()
	 * @generated
	 */
	public long getSeed()
	{
		return seed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSeed the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	public void setSeed(long newSeed)
	{
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__SEED, oldSeed, seed));
	}

	/**
	 * Returns the value of the '<em><b>Scheme</b></em>' attribute.
	 * The default value is <code>"automatic"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.SchemeChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scheme</em>' attribute.
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @see #setScheme(SchemeChoice)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Scheme()
	 * @generated
	 */
	public SchemeChoice getScheme()
	{
		return scheme;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getScheme <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newScheme the new value of the '<em>Scheme</em>' attribute.
	 * @see org.runoff.model.internal.study.SchemeChoice
	 * @see #getScheme()
	 * @generated
	 */
	public void setScheme(SchemeChoice newScheme)
	{
		SchemeChoice oldScheme = scheme;
		scheme = newScheme == null ? SCHEME_EDEFAULT : newScheme;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__SCHEME, oldScheme, scheme));
	}

	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The variance of an increment is proportional to its mean to this power, 1 or 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Power()
	 * @generated
	 */
	public int getPower()
	{
		return power;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPower the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	public void setPower(int newPower)
	{
		int oldPower = power;
		power = newPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__POWER, oldPower, power));
	}

	/**
	 * Returns the value of the '<em><b>Standardization</b></em>' attribute.
	 * The default value is <code>"none"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.StandardizationChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Standardization</em>' attribute.
	 * @see org.runoff.model.internal.study.StandardizationChoice
	 * @see #setStandardization(StandardizationChoice)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Standardization()
	 * @generated
	 */
	public StandardizationChoice getStandardization()
	{
		return standardization;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getStandardization <em>Standardization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStandardization the new value of the '<em>Standardization</em>' attribute.
	 * @see org.runoff.model.internal.study.StandardizationChoice
	 * @see #getStandardization()
	 * @generated
	 */
	public void setStandardization(StandardizationChoice newStandardization)
	{
		StandardizationChoice oldStandardization = standardization;
		standardization = newStandardization == null ? STANDARDIZATION_EDEFAULT : newStandardization;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__STANDARDIZATION, oldStandardization, standardization));
	}

	/**
	 * Returns the value of the '<em><b>Inner Repetitions</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The repetitions within each repetition of the double bootstrap.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inner Repetitions</em>' attribute.
	 * @see #setInnerRepetitions(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_InnerRepetitions()
	 * @generated
	 */
	public int getInnerRepetitions()
	{
		return innerRepetitions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getInnerRepetitions <em>Inner Repetitions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newInnerRepetitions the new value of the '<em>Inner Repetitions</em>' attribute.
	 * @see #getInnerRepetitions()
	 * @generated
	 */
	public void setInnerRepetitions(int newInnerRepetitions)
	{
		int oldInnerRepetitions = innerRepetitions;
		innerRepetitions = newInnerRepetitions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__INNER_REPETITIONS, oldInnerRepetitions, innerRepetitions));
	}

	/**
	 * Returns the value of the '<em><b>Residuals</b></em>' attribute.
	 * The default value is <code>"degrees-of-freedom"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.ResidualChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Residuals</em>' attribute.
	 * @see org.runoff.model.internal.study.ResidualChoice
	 * @see #setResiduals(ResidualChoice)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Residuals()
	 * @generated
	 */
	public ResidualChoice getResiduals()
	{
		return residuals;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getResiduals <em>Residuals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newResiduals the new value of the '<em>Residuals</em>' attribute.
	 * @see org.runoff.model.internal.study.ResidualChoice
	 * @see #getResiduals()
	 * @generated
	 */
	public void setResiduals(ResidualChoice newResiduals)
	{
		ResidualChoice oldResiduals = residuals;
		residuals = newResiduals == null ? RESIDUALS_EDEFAULT : newResiduals;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__RESIDUALS, oldResiduals, residuals));
	}

	/**
	 * Returns the value of the '<em><b>Reestimate Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each pseudo-triangle has a dispersion of its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reestimate Dispersion</em>' attribute.
	 * @see #setReestimateDispersion(boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_ReestimateDispersion()
	 * @generated
	 */
	public boolean isReestimateDispersion()
	{
		return reestimateDispersion;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#isReestimateDispersion <em>Reestimate Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReestimateDispersion the new value of the '<em>Reestimate Dispersion</em>' attribute.
	 * @see #isReestimateDispersion()
	 * @generated
	 */
	public void setReestimateDispersion(boolean newReestimateDispersion)
	{
		boolean oldReestimateDispersion = reestimateDispersion;
		reestimateDispersion = newReestimateDispersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION, oldReestimateDispersion, reestimateDispersion));
	}

	/**
	 * Returns the value of the '<em><b>Process</b></em>' attribute.
	 * The default value is <code>"gamma"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.ProcessChoice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The process distribution of England and Verrall's scheme.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Process</em>' attribute.
	 * @see org.runoff.model.internal.study.ProcessChoice
	 * @see #setProcess(ProcessChoice)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapOptions_Process()
	 * @generated
	 */
	public ProcessChoice getProcess()
	{
		return process;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapOptions#getProcess <em>Process</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newProcess the new value of the '<em>Process</em>' attribute.
	 * @see org.runoff.model.internal.study.ProcessChoice
	 * @see #getProcess()
	 * @generated
	 */
	public void setProcess(ProcessChoice newProcess)
	{
		ProcessChoice oldProcess = process;
		process = newProcess == null ? PROCESS_EDEFAULT : newProcess;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_OPTIONS__PROCESS, oldProcess, process));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.BOOTSTRAP_OPTIONS__REPETITIONS:
				return getRepetitions();
			case StudyPackage.BOOTSTRAP_OPTIONS__SEED:
				return getSeed();
			case StudyPackage.BOOTSTRAP_OPTIONS__SCHEME:
				return getScheme();
			case StudyPackage.BOOTSTRAP_OPTIONS__POWER:
				return getPower();
			case StudyPackage.BOOTSTRAP_OPTIONS__STANDARDIZATION:
				return getStandardization();
			case StudyPackage.BOOTSTRAP_OPTIONS__INNER_REPETITIONS:
				return getInnerRepetitions();
			case StudyPackage.BOOTSTRAP_OPTIONS__RESIDUALS:
				return getResiduals();
			case StudyPackage.BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION:
				return isReestimateDispersion();
			case StudyPackage.BOOTSTRAP_OPTIONS__PROCESS:
				return getProcess();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BOOTSTRAP_OPTIONS__REPETITIONS:
				setRepetitions((Integer)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__SEED:
				setSeed((Long)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__SCHEME:
				setScheme((SchemeChoice)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__POWER:
				setPower((Integer)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__STANDARDIZATION:
				setStandardization((StandardizationChoice)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__INNER_REPETITIONS:
				setInnerRepetitions((Integer)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__RESIDUALS:
				setResiduals((ResidualChoice)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION:
				setReestimateDispersion((Boolean)newValue);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__PROCESS:
				setProcess((ProcessChoice)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BOOTSTRAP_OPTIONS__REPETITIONS:
				setRepetitions(REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__SCHEME:
				setScheme(SCHEME_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__POWER:
				setPower(POWER_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__STANDARDIZATION:
				setStandardization(STANDARDIZATION_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__INNER_REPETITIONS:
				setInnerRepetitions(INNER_REPETITIONS_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__RESIDUALS:
				setResiduals(RESIDUALS_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION:
				setReestimateDispersion(REESTIMATE_DISPERSION_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_OPTIONS__PROCESS:
				setProcess(PROCESS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BOOTSTRAP_OPTIONS__REPETITIONS:
				return repetitions != REPETITIONS_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__SEED:
				return seed != SEED_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__SCHEME:
				return scheme != SCHEME_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__POWER:
				return power != POWER_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__STANDARDIZATION:
				return standardization != STANDARDIZATION_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__INNER_REPETITIONS:
				return innerRepetitions != INNER_REPETITIONS_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__RESIDUALS:
				return residuals != RESIDUALS_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__REESTIMATE_DISPERSION:
				return reestimateDispersion != REESTIMATE_DISPERSION_EDEFAULT;
			case StudyPackage.BOOTSTRAP_OPTIONS__PROCESS:
				return process != PROCESS_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (repetitions: ");
		result.append(repetitions);
		result.append(", seed: ");
		result.append(seed);
		result.append(", scheme: ");
		result.append(scheme);
		result.append(", power: ");
		result.append(power);
		result.append(", standardization: ");
		result.append(standardization);
		result.append(", innerRepetitions: ");
		result.append(innerRepetitions);
		result.append(", residuals: ");
		result.append(residuals);
		result.append(", reestimateDispersion: ");
		result.append(reestimateDispersion);
		result.append(", process: ");
		result.append(process);
		result.append(')');
		return result.toString();
	}

} // BootstrapOptions
