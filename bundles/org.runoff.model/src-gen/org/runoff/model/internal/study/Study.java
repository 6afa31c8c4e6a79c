/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reserving study: where its data is, how it is valued, the methods, the user's decisions and the results.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Study#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getTitle <em>Title</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getDescription <em>Description</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getSources <em>Sources</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getValuation <em>Valuation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getSegmentation <em>Segmentation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getEconomics <em>Economics</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getMethods <em>Methods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getFactors <em>Factors</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getAmendments <em>Amendments</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getBich <em>Bich</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getBootstrap <em>Bootstrap</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getCalibration <em>Calibration</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getBacktest <em>Backtest</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getBookings <em>Bookings</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Study#getResults <em>Results</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getStudy()
 * @generated
 */
public class Study extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected String title = TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<DataSource> sources;

	/**
	 * The cached value of the '{@link #getValuation() <em>Valuation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValuation()
	 * @generated
	 * @ordered
	 */
	protected ValuationSettings valuation;

	/**
	 * The cached value of the '{@link #getSegmentation() <em>Segmentation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegmentation()
	 * @generated
	 * @ordered
	 */
	protected Segmentation segmentation;

	/**
	 * The cached value of the '{@link #getEconomics() <em>Economics</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEconomics()
	 * @generated
	 * @ordered
	 */
	protected Economics economics;

	/**
	 * The cached value of the '{@link #getMethods() <em>Methods</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethods()
	 * @generated
	 * @ordered
	 */
	protected EList<MethodEntry> methods;

	/**
	 * The cached value of the '{@link #getFactors() <em>Factors</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactors()
	 * @generated
	 * @ordered
	 */
	protected FactorChoices factors;

	/**
	 * The cached value of the '{@link #getAmendments() <em>Amendments</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmendments()
	 * @generated
	 * @ordered
	 */
	protected Portfolio amendments;

	/**
	 * The cached value of the '{@link #getBich() <em>Bich</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBich()
	 * @generated
	 * @ordered
	 */
	protected BichOptions bich;

	/**
	 * The cached value of the '{@link #getBootstrap() <em>Bootstrap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBootstrap()
	 * @generated
	 * @ordered
	 */
	protected BootstrapOptions bootstrap;

	/**
	 * The cached value of the '{@link #getCalibration() <em>Calibration</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibration()
	 * @generated
	 * @ordered
	 */
	protected CalibrationOptions calibration;

	/**
	 * The cached value of the '{@link #getBacktest() <em>Backtest</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBacktest()
	 * @generated
	 * @ordered
	 */
	protected BacktestOptions backtest;

	/**
	 * The cached value of the '{@link #getBookings() <em>Bookings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBookings()
	 * @generated
	 * @ordered
	 */
	protected EList<Booking> bookings;

	/**
	 * The cached value of the '{@link #getResults() <em>Results</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResults()
	 * @generated
	 * @ordered
	 */
	protected Results results;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Study()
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
		return StudyPackage.Literals.STUDY;
	}

	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The version of the file format. It is set on saving, and a newer one is refused on loading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_FormatVersion()
	 * @generated
	 */
	public int getFormatVersion()
	{
		return formatVersion;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFormatVersion the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	public void setFormatVersion(int newFormatVersion)
	{
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__FORMAT_VERSION, oldFormatVersion, formatVersion));
	}

	/**
	 * Returns the value of the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Title</em>' attribute.
	 * @see #setTitle(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Title()
	 * @generated
	 */
	public String getTitle()
	{
		return title;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getTitle <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTitle the new value of the '<em>Title</em>' attribute.
	 * @see #getTitle()
	 * @generated
	 */
	public void setTitle(String newTitle)
	{
		String oldTitle = title;
		title = newTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__TITLE, oldTitle, title));
	}

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Description()
	 * @generated
	 */
	public String getDescription()
	{
		return description;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDescription the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	public void setDescription(String newDescription)
	{
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__DESCRIPTION, oldDescription, description));
	}

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.DataSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Sources()
	 * @generated
	 */
	public EList<DataSource> getSources()
	{
		if (sources == null)
		{
			sources = new EObjectContainmentEList<DataSource>(DataSource.class, this, StudyPackage.STUDY__SOURCES);
		}
		return sources;
	}

	/**
	 * Returns the value of the '<em><b>Valuation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Valuation</em>' containment reference.
	 * @see #setValuation(ValuationSettings)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Valuation()
	 * @generated
	 */
	public ValuationSettings getValuation()
	{
		return valuation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetValuation(ValuationSettings newValuation, NotificationChain msgs)
	{
		ValuationSettings oldValuation = valuation;
		valuation = newValuation;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__VALUATION, oldValuation, newValuation);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getValuation <em>Valuation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newValuation the new value of the '<em>Valuation</em>' containment reference.
	 * @see #getValuation()
	 * @generated
	 */
	public void setValuation(ValuationSettings newValuation)
	{
		if (newValuation != valuation)
		{
			NotificationChain msgs = null;
			if (valuation != null)
				msgs = valuation.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__VALUATION, null, msgs);
			if (newValuation != null)
				msgs = newValuation.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__VALUATION, null, msgs);
			msgs = basicSetValuation(newValuation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__VALUATION, newValuation, newValuation));
	}

	/**
	 * Returns the value of the '<em><b>Segmentation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Segmentation</em>' containment reference.
	 * @see #setSegmentation(Segmentation)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Segmentation()
	 * @generated
	 */
	public Segmentation getSegmentation()
	{
		return segmentation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSegmentation(Segmentation newSegmentation, NotificationChain msgs)
	{
		Segmentation oldSegmentation = segmentation;
		segmentation = newSegmentation;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SEGMENTATION, oldSegmentation, newSegmentation);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getSegmentation <em>Segmentation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSegmentation the new value of the '<em>Segmentation</em>' containment reference.
	 * @see #getSegmentation()
	 * @generated
	 */
	public void setSegmentation(Segmentation newSegmentation)
	{
		if (newSegmentation != segmentation)
		{
			NotificationChain msgs = null;
			if (segmentation != null)
				msgs = segmentation.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SEGMENTATION, null, msgs);
			if (newSegmentation != null)
				msgs = newSegmentation.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SEGMENTATION, null, msgs);
			msgs = basicSetSegmentation(newSegmentation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SEGMENTATION, newSegmentation, newSegmentation));
	}

	/**
	 * Returns the value of the '<em><b>Economics</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Economics</em>' containment reference.
	 * @see #setEconomics(Economics)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Economics()
	 * @generated
	 */
	public Economics getEconomics()
	{
		return economics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetEconomics(Economics newEconomics, NotificationChain msgs)
	{
		Economics oldEconomics = economics;
		economics = newEconomics;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__ECONOMICS, oldEconomics, newEconomics);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getEconomics <em>Economics</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newEconomics the new value of the '<em>Economics</em>' containment reference.
	 * @see #getEconomics()
	 * @generated
	 */
	public void setEconomics(Economics newEconomics)
	{
		if (newEconomics != economics)
		{
			NotificationChain msgs = null;
			if (economics != null)
				msgs = economics.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__ECONOMICS, null, msgs);
			if (newEconomics != null)
				msgs = newEconomics.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__ECONOMICS, null, msgs);
			msgs = basicSetEconomics(newEconomics, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__ECONOMICS, newEconomics, newEconomics));
	}

	/**
	 * Returns the value of the '<em><b>Methods</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.MethodEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Methods</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Methods()
	 * @generated
	 */
	public EList<MethodEntry> getMethods()
	{
		if (methods == null)
		{
			methods = new EObjectContainmentEList<MethodEntry>(MethodEntry.class, this, StudyPackage.STUDY__METHODS);
		}
		return methods;
	}

	/**
	 * Returns the value of the '<em><b>Factors</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Factors</em>' containment reference.
	 * @see #setFactors(FactorChoices)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Factors()
	 * @generated
	 */
	public FactorChoices getFactors()
	{
		return factors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFactors(FactorChoices newFactors, NotificationChain msgs)
	{
		FactorChoices oldFactors = factors;
		factors = newFactors;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__FACTORS, oldFactors, newFactors);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getFactors <em>Factors</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFactors the new value of the '<em>Factors</em>' containment reference.
	 * @see #getFactors()
	 * @generated
	 */
	public void setFactors(FactorChoices newFactors)
	{
		if (newFactors != factors)
		{
			NotificationChain msgs = null;
			if (factors != null)
				msgs = factors.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__FACTORS, null, msgs);
			if (newFactors != null)
				msgs = newFactors.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__FACTORS, null, msgs);
			msgs = basicSetFactors(newFactors, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__FACTORS, newFactors, newFactors));
	}

	/**
	 * Returns the value of the '<em><b>Amendments</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The claims that the user has excluded or corrected. The source files are never changed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Amendments</em>' containment reference.
	 * @see #setAmendments(Portfolio)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Amendments()
	 * @generated
	 */
	public Portfolio getAmendments()
	{
		return amendments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAmendments(Portfolio newAmendments, NotificationChain msgs)
	{
		Portfolio oldAmendments = amendments;
		amendments = newAmendments;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__AMENDMENTS, oldAmendments, newAmendments);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getAmendments <em>Amendments</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmendments the new value of the '<em>Amendments</em>' containment reference.
	 * @see #getAmendments()
	 * @generated
	 */
	public void setAmendments(Portfolio newAmendments)
	{
		if (newAmendments != amendments)
		{
			NotificationChain msgs = null;
			if (amendments != null)
				msgs = amendments.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__AMENDMENTS, null, msgs);
			if (newAmendments != null)
				msgs = newAmendments.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__AMENDMENTS, null, msgs);
			msgs = basicSetAmendments(newAmendments, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__AMENDMENTS, newAmendments, newAmendments));
	}

	/**
	 * Returns the value of the '<em><b>Bich</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bich</em>' containment reference.
	 * @see #setBich(BichOptions)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Bich()
	 * @generated
	 */
	public BichOptions getBich()
	{
		return bich;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBich(BichOptions newBich, NotificationChain msgs)
	{
		BichOptions oldBich = bich;
		bich = newBich;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BICH, oldBich, newBich);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getBich <em>Bich</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBich the new value of the '<em>Bich</em>' containment reference.
	 * @see #getBich()
	 * @generated
	 */
	public void setBich(BichOptions newBich)
	{
		if (newBich != bich)
		{
			NotificationChain msgs = null;
			if (bich != null)
				msgs = bich.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BICH, null, msgs);
			if (newBich != null)
				msgs = newBich.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BICH, null, msgs);
			msgs = basicSetBich(newBich, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BICH, newBich, newBich));
	}

	/**
	 * Returns the value of the '<em><b>Bootstrap</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bootstrap</em>' containment reference.
	 * @see #setBootstrap(BootstrapOptions)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Bootstrap()
	 * @generated
	 */
	public BootstrapOptions getBootstrap()
	{
		return bootstrap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBootstrap(BootstrapOptions newBootstrap, NotificationChain msgs)
	{
		BootstrapOptions oldBootstrap = bootstrap;
		bootstrap = newBootstrap;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BOOTSTRAP, oldBootstrap, newBootstrap);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getBootstrap <em>Bootstrap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBootstrap the new value of the '<em>Bootstrap</em>' containment reference.
	 * @see #getBootstrap()
	 * @generated
	 */
	public void setBootstrap(BootstrapOptions newBootstrap)
	{
		if (newBootstrap != bootstrap)
		{
			NotificationChain msgs = null;
			if (bootstrap != null)
				msgs = bootstrap.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BOOTSTRAP, null, msgs);
			if (newBootstrap != null)
				msgs = newBootstrap.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BOOTSTRAP, null, msgs);
			msgs = basicSetBootstrap(newBootstrap, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BOOTSTRAP, newBootstrap, newBootstrap));
	}

	/**
	 * Returns the value of the '<em><b>Calibration</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Calibration</em>' containment reference.
	 * @see #setCalibration(CalibrationOptions)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Calibration()
	 * @generated
	 */
	public CalibrationOptions getCalibration()
	{
		return calibration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCalibration(CalibrationOptions newCalibration, NotificationChain msgs)
	{
		CalibrationOptions oldCalibration = calibration;
		calibration = newCalibration;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__CALIBRATION, oldCalibration, newCalibration);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getCalibration <em>Calibration</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCalibration the new value of the '<em>Calibration</em>' containment reference.
	 * @see #getCalibration()
	 * @generated
	 */
	public void setCalibration(CalibrationOptions newCalibration)
	{
		if (newCalibration != calibration)
		{
			NotificationChain msgs = null;
			if (calibration != null)
				msgs = calibration.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__CALIBRATION, null, msgs);
			if (newCalibration != null)
				msgs = newCalibration.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__CALIBRATION, null, msgs);
			msgs = basicSetCalibration(newCalibration, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__CALIBRATION, newCalibration, newCalibration));
	}

	/**
	 * Returns the value of the '<em><b>Backtest</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backtest</em>' containment reference.
	 * @see #setBacktest(BacktestOptions)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Backtest()
	 * @generated
	 */
	public BacktestOptions getBacktest()
	{
		return backtest;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBacktest(BacktestOptions newBacktest, NotificationChain msgs)
	{
		BacktestOptions oldBacktest = backtest;
		backtest = newBacktest;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BACKTEST, oldBacktest, newBacktest);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getBacktest <em>Backtest</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBacktest the new value of the '<em>Backtest</em>' containment reference.
	 * @see #getBacktest()
	 * @generated
	 */
	public void setBacktest(BacktestOptions newBacktest)
	{
		if (newBacktest != backtest)
		{
			NotificationChain msgs = null;
			if (backtest != null)
				msgs = backtest.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BACKTEST, null, msgs);
			if (newBacktest != null)
				msgs = newBacktest.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__BACKTEST, null, msgs);
			msgs = basicSetBacktest(newBacktest, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__BACKTEST, newBacktest, newBacktest));
	}

	/**
	 * Returns the value of the '<em><b>Bookings</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Booking}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bookings</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Bookings()
	 * @generated
	 */
	public EList<Booking> getBookings()
	{
		if (bookings == null)
		{
			bookings = new EObjectContainmentEList<Booking>(Booking.class, this, StudyPackage.STUDY__BOOKINGS);
		}
		return bookings;
	}

	/**
	 * Returns the value of the '<em><b>Results</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Results</em>' containment reference.
	 * @see #setResults(Results)
	 * @see org.runoff.model.internal.study.StudyPackage#getStudy_Results()
	 * @generated
	 */
	public Results getResults()
	{
		return results;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetResults(Results newResults, NotificationChain msgs)
	{
		Results oldResults = results;
		results = newResults;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__RESULTS, oldResults, newResults);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Study#getResults <em>Results</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newResults the new value of the '<em>Results</em>' containment reference.
	 * @see #getResults()
	 * @generated
	 */
	public void setResults(Results newResults)
	{
		if (newResults != results)
		{
			NotificationChain msgs = null;
			if (results != null)
				msgs = results.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__RESULTS, null, msgs);
			if (newResults != null)
				msgs = newResults.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__RESULTS, null, msgs);
			msgs = basicSetResults(newResults, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__RESULTS, newResults, newResults));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.STUDY__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__VALUATION:
				return basicSetValuation(null, msgs);
			case StudyPackage.STUDY__SEGMENTATION:
				return basicSetSegmentation(null, msgs);
			case StudyPackage.STUDY__ECONOMICS:
				return basicSetEconomics(null, msgs);
			case StudyPackage.STUDY__METHODS:
				return ((InternalEList<?>)getMethods()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__FACTORS:
				return basicSetFactors(null, msgs);
			case StudyPackage.STUDY__AMENDMENTS:
				return basicSetAmendments(null, msgs);
			case StudyPackage.STUDY__BICH:
				return basicSetBich(null, msgs);
			case StudyPackage.STUDY__BOOTSTRAP:
				return basicSetBootstrap(null, msgs);
			case StudyPackage.STUDY__CALIBRATION:
				return basicSetCalibration(null, msgs);
			case StudyPackage.STUDY__BACKTEST:
				return basicSetBacktest(null, msgs);
			case StudyPackage.STUDY__BOOKINGS:
				return ((InternalEList<?>)getBookings()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__RESULTS:
				return basicSetResults(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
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
			case StudyPackage.STUDY__FORMAT_VERSION:
				return getFormatVersion();
			case StudyPackage.STUDY__TITLE:
				return getTitle();
			case StudyPackage.STUDY__DESCRIPTION:
				return getDescription();
			case StudyPackage.STUDY__SOURCES:
				return getSources();
			case StudyPackage.STUDY__VALUATION:
				return getValuation();
			case StudyPackage.STUDY__SEGMENTATION:
				return getSegmentation();
			case StudyPackage.STUDY__ECONOMICS:
				return getEconomics();
			case StudyPackage.STUDY__METHODS:
				return getMethods();
			case StudyPackage.STUDY__FACTORS:
				return getFactors();
			case StudyPackage.STUDY__AMENDMENTS:
				return getAmendments();
			case StudyPackage.STUDY__BICH:
				return getBich();
			case StudyPackage.STUDY__BOOTSTRAP:
				return getBootstrap();
			case StudyPackage.STUDY__CALIBRATION:
				return getCalibration();
			case StudyPackage.STUDY__BACKTEST:
				return getBacktest();
			case StudyPackage.STUDY__BOOKINGS:
				return getBookings();
			case StudyPackage.STUDY__RESULTS:
				return getResults();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.STUDY__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case StudyPackage.STUDY__TITLE:
				setTitle((String)newValue);
				return;
			case StudyPackage.STUDY__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case StudyPackage.STUDY__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends DataSource>)newValue);
				return;
			case StudyPackage.STUDY__VALUATION:
				setValuation((ValuationSettings)newValue);
				return;
			case StudyPackage.STUDY__SEGMENTATION:
				setSegmentation((Segmentation)newValue);
				return;
			case StudyPackage.STUDY__ECONOMICS:
				setEconomics((Economics)newValue);
				return;
			case StudyPackage.STUDY__METHODS:
				getMethods().clear();
				getMethods().addAll((Collection<? extends MethodEntry>)newValue);
				return;
			case StudyPackage.STUDY__FACTORS:
				setFactors((FactorChoices)newValue);
				return;
			case StudyPackage.STUDY__AMENDMENTS:
				setAmendments((Portfolio)newValue);
				return;
			case StudyPackage.STUDY__BICH:
				setBich((BichOptions)newValue);
				return;
			case StudyPackage.STUDY__BOOTSTRAP:
				setBootstrap((BootstrapOptions)newValue);
				return;
			case StudyPackage.STUDY__CALIBRATION:
				setCalibration((CalibrationOptions)newValue);
				return;
			case StudyPackage.STUDY__BACKTEST:
				setBacktest((BacktestOptions)newValue);
				return;
			case StudyPackage.STUDY__BOOKINGS:
				getBookings().clear();
				getBookings().addAll((Collection<? extends Booking>)newValue);
				return;
			case StudyPackage.STUDY__RESULTS:
				setResults((Results)newValue);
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
			case StudyPackage.STUDY__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case StudyPackage.STUDY__TITLE:
				setTitle(TITLE_EDEFAULT);
				return;
			case StudyPackage.STUDY__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case StudyPackage.STUDY__SOURCES:
				getSources().clear();
				return;
			case StudyPackage.STUDY__VALUATION:
				setValuation((ValuationSettings)null);
				return;
			case StudyPackage.STUDY__SEGMENTATION:
				setSegmentation((Segmentation)null);
				return;
			case StudyPackage.STUDY__ECONOMICS:
				setEconomics((Economics)null);
				return;
			case StudyPackage.STUDY__METHODS:
				getMethods().clear();
				return;
			case StudyPackage.STUDY__FACTORS:
				setFactors((FactorChoices)null);
				return;
			case StudyPackage.STUDY__AMENDMENTS:
				setAmendments((Portfolio)null);
				return;
			case StudyPackage.STUDY__BICH:
				setBich((BichOptions)null);
				return;
			case StudyPackage.STUDY__BOOTSTRAP:
				setBootstrap((BootstrapOptions)null);
				return;
			case StudyPackage.STUDY__CALIBRATION:
				setCalibration((CalibrationOptions)null);
				return;
			case StudyPackage.STUDY__BACKTEST:
				setBacktest((BacktestOptions)null);
				return;
			case StudyPackage.STUDY__BOOKINGS:
				getBookings().clear();
				return;
			case StudyPackage.STUDY__RESULTS:
				setResults((Results)null);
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
			case StudyPackage.STUDY__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case StudyPackage.STUDY__TITLE:
				return TITLE_EDEFAULT == null ? title != null : !TITLE_EDEFAULT.equals(title);
			case StudyPackage.STUDY__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case StudyPackage.STUDY__SOURCES:
				return sources != null && !sources.isEmpty();
			case StudyPackage.STUDY__VALUATION:
				return valuation != null;
			case StudyPackage.STUDY__SEGMENTATION:
				return segmentation != null;
			case StudyPackage.STUDY__ECONOMICS:
				return economics != null;
			case StudyPackage.STUDY__METHODS:
				return methods != null && !methods.isEmpty();
			case StudyPackage.STUDY__FACTORS:
				return factors != null;
			case StudyPackage.STUDY__AMENDMENTS:
				return amendments != null;
			case StudyPackage.STUDY__BICH:
				return bich != null;
			case StudyPackage.STUDY__BOOTSTRAP:
				return bootstrap != null;
			case StudyPackage.STUDY__CALIBRATION:
				return calibration != null;
			case StudyPackage.STUDY__BACKTEST:
				return backtest != null;
			case StudyPackage.STUDY__BOOKINGS:
				return bookings != null && !bookings.isEmpty();
			case StudyPackage.STUDY__RESULTS:
				return results != null;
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
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", title: ");
		result.append(title);
		result.append(", description: ");
		result.append(description);
		result.append(')');
		return result.toString();
	}

} // Study
