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
 * A representation of the model object '<em><b>File Summary</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The reconciliation of one source: what was read is what was used plus what was left out.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getKind <em>Kind</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getPath <em>Path</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getChecksum <em>Checksum</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getLinesRead <em>Lines Read</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getAmountRead <em>Amount Read</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getLinesUsed <em>Lines Used</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getAmountUsed <em>Amount Used</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.FileSummary#getLeftOut <em>Left Out</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary()
 * @generated
 */
public class FileSummary extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final SourceKind KIND_EDEFAULT = SourceKind.CLAIMS;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected SourceKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getPath() <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPath()
	 * @generated
	 * @ordered
	 */
	protected static final String PATH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPath() <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPath()
	 * @generated
	 * @ordered
	 */
	protected String path = PATH_EDEFAULT;

	/**
	 * The default value of the '{@link #getChecksum() <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChecksum()
	 * @generated
	 * @ordered
	 */
	protected static final String CHECKSUM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getChecksum() <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChecksum()
	 * @generated
	 * @ordered
	 */
	protected String checksum = CHECKSUM_EDEFAULT;

	/**
	 * The default value of the '{@link #getLinesRead() <em>Lines Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinesRead()
	 * @generated
	 * @ordered
	 */
	protected static final long LINES_READ_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getLinesRead() <em>Lines Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinesRead()
	 * @generated
	 * @ordered
	 */
	protected long linesRead = LINES_READ_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmountRead() <em>Amount Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountRead()
	 * @generated
	 * @ordered
	 */
	protected static final double AMOUNT_READ_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmountRead() <em>Amount Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountRead()
	 * @generated
	 * @ordered
	 */
	protected double amountRead = AMOUNT_READ_EDEFAULT;

	/**
	 * The default value of the '{@link #getLinesUsed() <em>Lines Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinesUsed()
	 * @generated
	 * @ordered
	 */
	protected static final long LINES_USED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getLinesUsed() <em>Lines Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinesUsed()
	 * @generated
	 * @ordered
	 */
	protected long linesUsed = LINES_USED_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmountUsed() <em>Amount Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountUsed()
	 * @generated
	 * @ordered
	 */
	protected static final double AMOUNT_USED_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmountUsed() <em>Amount Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountUsed()
	 * @generated
	 * @ordered
	 */
	protected double amountUsed = AMOUNT_USED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLeftOut() <em>Left Out</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeftOut()
	 * @generated
	 * @ordered
	 */
	protected EList<Tally> leftOut;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FileSummary()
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
		return StudyPackage.Literals.FILE_SUMMARY;
	}

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The default value is <code>"claims"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.SourceKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.runoff.model.internal.study.SourceKind
	 * @see #setKind(SourceKind)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_Kind()
	 * @generated
	 */
	public SourceKind getKind()
	{
		return kind;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newKind the new value of the '<em>Kind</em>' attribute.
	 * @see org.runoff.model.internal.study.SourceKind
	 * @see #getKind()
	 * @generated
	 */
	public void setKind(SourceKind newKind)
	{
		SourceKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__KIND, oldKind, kind));
	}

	/**
	 * Returns the value of the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Path</em>' attribute.
	 * @see #setPath(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_Path()
	 * @generated
	 */
	public String getPath()
	{
		return path;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getPath <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPath the new value of the '<em>Path</em>' attribute.
	 * @see #getPath()
	 * @generated
	 */
	public void setPath(String newPath)
	{
		String oldPath = path;
		path = newPath;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__PATH, oldPath, path));
	}

	/**
	 * Returns the value of the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Checksum</em>' attribute.
	 * @see #setChecksum(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_Checksum()
	 * @generated
	 */
	public String getChecksum()
	{
		return checksum;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getChecksum <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newChecksum the new value of the '<em>Checksum</em>' attribute.
	 * @see #getChecksum()
	 * @generated
	 */
	public void setChecksum(String newChecksum)
	{
		String oldChecksum = checksum;
		checksum = newChecksum;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__CHECKSUM, oldChecksum, checksum));
	}

	/**
	 * Returns the value of the '<em><b>Lines Read</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines Read</em>' attribute.
	 * @see #setLinesRead(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_LinesRead()
	 * @generated
	 */
	public long getLinesRead()
	{
		return linesRead;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getLinesRead <em>Lines Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLinesRead the new value of the '<em>Lines Read</em>' attribute.
	 * @see #getLinesRead()
	 * @generated
	 */
	public void setLinesRead(long newLinesRead)
	{
		long oldLinesRead = linesRead;
		linesRead = newLinesRead;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__LINES_READ, oldLinesRead, linesRead));
	}

	/**
	 * Returns the value of the '<em><b>Amount Read</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount Read</em>' attribute.
	 * @see #setAmountRead(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_AmountRead()
	 * @generated
	 */
	public double getAmountRead()
	{
		return amountRead;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getAmountRead <em>Amount Read</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmountRead the new value of the '<em>Amount Read</em>' attribute.
	 * @see #getAmountRead()
	 * @generated
	 */
	public void setAmountRead(double newAmountRead)
	{
		double oldAmountRead = amountRead;
		amountRead = newAmountRead;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__AMOUNT_READ, oldAmountRead, amountRead));
	}

	/**
	 * Returns the value of the '<em><b>Lines Used</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lines Used</em>' attribute.
	 * @see #setLinesUsed(long)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_LinesUsed()
	 * @generated
	 */
	public long getLinesUsed()
	{
		return linesUsed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getLinesUsed <em>Lines Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLinesUsed the new value of the '<em>Lines Used</em>' attribute.
	 * @see #getLinesUsed()
	 * @generated
	 */
	public void setLinesUsed(long newLinesUsed)
	{
		long oldLinesUsed = linesUsed;
		linesUsed = newLinesUsed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__LINES_USED, oldLinesUsed, linesUsed));
	}

	/**
	 * Returns the value of the '<em><b>Amount Used</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount Used</em>' attribute.
	 * @see #setAmountUsed(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_AmountUsed()
	 * @generated
	 */
	public double getAmountUsed()
	{
		return amountUsed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.FileSummary#getAmountUsed <em>Amount Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmountUsed the new value of the '<em>Amount Used</em>' attribute.
	 * @see #getAmountUsed()
	 * @generated
	 */
	public void setAmountUsed(double newAmountUsed)
	{
		double oldAmountUsed = amountUsed;
		amountUsed = newAmountUsed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.FILE_SUMMARY__AMOUNT_USED, oldAmountUsed, amountUsed));
	}

	/**
	 * Returns the value of the '<em><b>Left Out</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Tally}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Left Out</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getFileSummary_LeftOut()
	 * @generated
	 */
	public EList<Tally> getLeftOut()
	{
		if (leftOut == null)
		{
			leftOut = new EObjectContainmentEList<Tally>(Tally.class, this, StudyPackage.FILE_SUMMARY__LEFT_OUT);
		}
		return leftOut;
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
			case StudyPackage.FILE_SUMMARY__LEFT_OUT:
				return ((InternalEList<?>)getLeftOut()).basicRemove(otherEnd, msgs);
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
			case StudyPackage.FILE_SUMMARY__KIND:
				return getKind();
			case StudyPackage.FILE_SUMMARY__PATH:
				return getPath();
			case StudyPackage.FILE_SUMMARY__CHECKSUM:
				return getChecksum();
			case StudyPackage.FILE_SUMMARY__LINES_READ:
				return getLinesRead();
			case StudyPackage.FILE_SUMMARY__AMOUNT_READ:
				return getAmountRead();
			case StudyPackage.FILE_SUMMARY__LINES_USED:
				return getLinesUsed();
			case StudyPackage.FILE_SUMMARY__AMOUNT_USED:
				return getAmountUsed();
			case StudyPackage.FILE_SUMMARY__LEFT_OUT:
				return getLeftOut();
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
			case StudyPackage.FILE_SUMMARY__KIND:
				setKind((SourceKind)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__PATH:
				setPath((String)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__CHECKSUM:
				setChecksum((String)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__LINES_READ:
				setLinesRead((Long)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__AMOUNT_READ:
				setAmountRead((Double)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__LINES_USED:
				setLinesUsed((Long)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__AMOUNT_USED:
				setAmountUsed((Double)newValue);
				return;
			case StudyPackage.FILE_SUMMARY__LEFT_OUT:
				getLeftOut().clear();
				getLeftOut().addAll((Collection<? extends Tally>)newValue);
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
			case StudyPackage.FILE_SUMMARY__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__PATH:
				setPath(PATH_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__CHECKSUM:
				setChecksum(CHECKSUM_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__LINES_READ:
				setLinesRead(LINES_READ_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__AMOUNT_READ:
				setAmountRead(AMOUNT_READ_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__LINES_USED:
				setLinesUsed(LINES_USED_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__AMOUNT_USED:
				setAmountUsed(AMOUNT_USED_EDEFAULT);
				return;
			case StudyPackage.FILE_SUMMARY__LEFT_OUT:
				getLeftOut().clear();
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
			case StudyPackage.FILE_SUMMARY__KIND:
				return kind != KIND_EDEFAULT;
			case StudyPackage.FILE_SUMMARY__PATH:
				return PATH_EDEFAULT == null ? path != null : !PATH_EDEFAULT.equals(path);
			case StudyPackage.FILE_SUMMARY__CHECKSUM:
				return CHECKSUM_EDEFAULT == null ? checksum != null : !CHECKSUM_EDEFAULT.equals(checksum);
			case StudyPackage.FILE_SUMMARY__LINES_READ:
				return linesRead != LINES_READ_EDEFAULT;
			case StudyPackage.FILE_SUMMARY__AMOUNT_READ:
				return amountRead != AMOUNT_READ_EDEFAULT;
			case StudyPackage.FILE_SUMMARY__LINES_USED:
				return linesUsed != LINES_USED_EDEFAULT;
			case StudyPackage.FILE_SUMMARY__AMOUNT_USED:
				return amountUsed != AMOUNT_USED_EDEFAULT;
			case StudyPackage.FILE_SUMMARY__LEFT_OUT:
				return leftOut != null && !leftOut.isEmpty();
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
		result.append(" (kind: ");
		result.append(kind);
		result.append(", path: ");
		result.append(path);
		result.append(", checksum: ");
		result.append(checksum);
		result.append(", linesRead: ");
		result.append(linesRead);
		result.append(", amountRead: ");
		result.append(amountRead);
		result.append(", linesUsed: ");
		result.append(linesUsed);
		result.append(", amountUsed: ");
		result.append(amountUsed);
		result.append(')');
		return result.toString();
	}

} // FileSummary
